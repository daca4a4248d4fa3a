# Shared by the scripts beside it; not run on its own.

# Debian packages that JavaFX and the pen library load when the window opens.
WINDOW_PACKAGES=(libgtk-3-0 libgl1 libgl1-mesa-dri libxtst6 libxi6 libxxf86vm1)
# An X server with a pen, a window manager for the focus, and a font with Chinese characters.
SCREEN_PACKAGES=(xserver-xorg-core xserver-xorg-video-dummy python3 openbox fonts-noto-cjk)

# Installs the window's packages, any that are named, and what a headless JDK lacks: without libjawt
# the pen library cannot load, and a pen has no pressure.
install_window_packages() {
  local home runtime=()
  home=${JAVA_HOME:-$(readlink -f "$(command -v java)")}
  home=${home%/bin/java}
  if [ ! -f "$home/lib/libjawt.so" ] && [[ $(readlink -f "$home") =~ /java-([0-9]+)-openjdk- ]]; then
    runtime=("openjdk-${BASH_REMATCH[1]}-jre")
  fi
  install_packages "${WINDOW_PACKAGES[@]}" "${runtime[@]}" "$@"
}

has_display() { [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; }

# Java 17 decodes file names by the locale, and loses every non-ASCII name under C or POSIX.
use_utf8_file_names() {
  if [[ $OSTYPE == linux* ]] && [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then
    export LC_ALL=C.UTF-8
  fi
}

# Installs those of the named Debian packages that are missing, or prints the command that would.
install_packages() {
  command -v dpkg-query >/dev/null || return 0
  local installed package missing=() as_root=()
  installed=$'\n'$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' | sed -n 's/t64$//; s/^installed //p')$'\n'
  for package in "$@"; do
    [[ $installed == *$'\n'$package$'\n'* ]] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if [ "$(id -u)" != 0 ]; then
    as_root=(sudo -n)
    if ! sudo -n true 2>/dev/null; then
      echo "System packages are missing. Run: sudo apt-get install ${missing[*]}" >&2
      return 1
    fi
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Runs a command on a private X server that has a pressure-sensitive pen.
on_virtual_screen() {
  "$root/src/test/tools/virtual-tablet" run --size 2560x1600 -- \
    bash -c 'openbox >/dev/null 2>&1 & exec "$@"' screen "$@"
}
