# shellcheck shell=bash
# Shared by the scripts beside it; not run on its own. Like them it must run on macOS's bash 3.2,
# where expanding an empty array is an error under set -u.

# Debian packages that JavaFX and the pen input use when the window opens.
WINDOW_PACKAGES=(libgtk-3-0 libgl1 libgl1-mesa-dri libxtst6 libxi6 libxxf86vm1 fontconfig)
# An X server with a pen, a window manager for the focus, and a font with Chinese characters.
# shellcheck disable=SC2034 # for the scripts that use a virtual screen
SCREEN_PACKAGES=(xserver-xorg-core xserver-xorg-video-dummy python3 openbox fonts-noto-cjk)

# Installs the window's packages, any that are named, and a Chinese and Japanese font if there is none.
# shellcheck disable=SC2120 # only some callers name more
install_window_packages() {
  local packages=("${WINDOW_PACKAGES[@]}")
  has_cjk_font || packages+=(fonts-noto-cjk)
  install_packages "${packages[@]}" ${1+"$@"}
}

# Whether a font that JavaFX can read has both 永 and あ.
has_cjk_font() {
  case $(fc-list --format '%{fontformat} ' ':charset=6c38 3042' 2>/dev/null) in
    *TrueType* | *CFF*) ;;
    *) return 1 ;;
  esac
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
  local installed package missing=() as_root=(env)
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

# Runs a command on a private X server that has a pressure-sensitive pen or, off Linux, on the desktop.
on_virtual_screen() {
  if [[ $OSTYPE != linux* ]]; then
    "$@"
    return
  fi
  # shellcheck disable=SC2154 # each script sets root
  "$root/src/test/tools/virtual-tablet" run --size 2560x1600 -- \
    bash -c 'openbox >/dev/null 2>&1 & exec "$@"' screen "$@"
}
