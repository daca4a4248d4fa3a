# The Linux steps of installer/build; not run on its own.

image=$work/inkspline

make_image() {
  # JavaFX's native libraries go beside the JDK's. From its modules it would unpack them into
  # every user's home, and the .deb's dependencies could not be read from them.
  link_runtime --exclude-resources '/javafx.graphics/*.so'
  local jar
  for jar in "$root"/target/javafx/javafx-graphics-linux*.jar; do
    "${jdk}jar" tf "$jar" | grep '\.so$' | (cd "$work/runtime/lib" && xargs "${jdk}jar" xf "$jar")
  done
  archive_classes
  package --type app-image --name inkspline --dest "$work" --icon src/main/resources/inkspline/app/icon.png
  # jpackage's launcher asks dpkg and rpm about itself at each start, and in the C locale it loses
  # every file name that is not ASCII.
  rm -f "$image"/lib/{libapplauncher.so,app/inkspline.cfg,app/.jpackage.xml}
  install -m 755 installer/linux/inkspline "$image/bin/inkspline"
  install -m 644 bin/window.options installer/linux/commands.options "$image/lib/app"
  chmod -R u+w,go+rX "$image"
}

make_archive() {
  local archive
  archive=target/inkspline-$version-linux-$(uname -m).tar.gz
  tar -C "$work" --owner=0 --group=0 -czf "$archive" inkspline
  [ "$(stat -c %s "$archive")" -le "$MAX_ARCHIVE_BYTES" ] || fail "$archive is over 70 MB"
  echo "$archive"
}

# What the image's libraries link against, with the versions they need.
linked_packages() {
  local probe=$work/probe libraries=$root/$image/lib/runtime/lib
  mkdir -p "$probe/debian"
  echo "Source: inkspline" >"$probe/debian/control"
  (cd "$probe" && find "$libraries" -name '*.so' -print0 |
    xargs -0 dpkg-shlibdeps -O --ignore-missing-info -l"$libraries" -l"$libraries/server" 2>shlibdeps.log) |
    sed -n 's/^shlibs:Depends=//p'
}

# By dpkg-deb, so that the package owns its files under /usr; jpackage's own .deb registers them
# from a script, which fails where there is no desktop.
make_deb() {
  if ! command -v dpkg-deb >/dev/null; then
    echo "installer: this system has no dpkg, so there is no .deb" >&2
    return
  fi
  install_packages dpkg-dev
  local tree=$work/deb share=$work/deb/usr/share architecture depends
  architecture=$(dpkg --print-architecture)
  depends=$(linked_packages)
  [ -n "$depends" ] || fail "dpkg-shlibdeps failed; see $work/probe/shlibdeps.log"
  mkdir -p "$tree"/{DEBIAN,opt,usr/bin} "$share/bash-completion/completions"
  cp -a "$image" "$tree/opt"
  ln -s /opt/inkspline/bin/inkspline "$tree/usr/bin/inkspline"
  install -D -m 644 installer/linux/inkspline.desktop -t "$share/applications"
  install -D -m 644 installer/linux/inkspline.xml -t "$share/mime/packages"
  install -D -m 644 "$image/lib/inkspline.png" -t "$share/icons/hicolor/256x256/apps"
  install -D -m 644 installer/THIRD-PARTY.md "$share/doc/inkspline/copyright"
  "$image/bin/inkspline" completion >"$share/bash-completion/completions/inkspline"
  install -m 755 installer/linux/{postinst,prerm} "$tree/DEBIAN"
  sed -e "s/@VERSION@/$version/; s/@ARCHITECTURE@/$architecture/; s/@DEPENDS@/$depends/" \
    -e "s/@SIZE@/$(du -sk "$tree" | cut -f1)/" installer/linux/control >"$tree/DEBIAN/control"
  local deb=target/inkspline_${version}_$architecture.deb
  dpkg-deb --root-owner-group -Zxz -z1 --build "$tree" "$deb" >/dev/null
  echo "$deb"
}
