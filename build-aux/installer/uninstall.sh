#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Removes this user's Noiseloom from every GIMP, and keeps what the user saved on purpose.
set -eu

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
# shellcheck source=build-aux/installer/lib/folders.sh
. "$here/lib/folders.sh"

remove() {
  for path in "$@"; do
    [ -e "$path" ] || [ -L "$path" ] || continue
    found=yes
    if rm -rf "$path"; then echo "Removed $path"; else status=1; fi
  done
}

keep() {
  for path in "$@"; do
    [ ! -e "$path" ] || echo "Kept your presets in $path"
  done
}

# GIMP lists a filter's presets among its recent values, and tells them apart by a time of 0.
has_named_preset() {
  grep -qs '(time 0)' "$1"
}

clean_profile() {
  settings=$1/plug-in-settings/GimpProcedureConfigRun-plug-in-noiseloom
  filter_settings=$1/filters/GimpGegl-noiseloom-noise-config.settings

  remove "$1/plug-ins/noiseloom" "$1/.noiseloom-new" "$settings.last" "$settings-preset.last"
  has_named_preset "$filter_settings" || remove "$filter_settings"
  rmdir "$1/noiseloom/presets" 2>/dev/null || true
  rmdir "$1/noiseloom" 2>/dev/null || true
  keep "$1/noiseloom/presets" "$settings.default" "$filter_settings"
}

if [ $# -gt 0 ]; then
  echo 'Usage: sh uninstall.sh' >&2
  exit 2
fi

found=
status=0
# Every profile, since a new GIMP copies the plug-ins of the one before.
for profile in "$profiles_dir"/3.*; do
  clean_profile "$profile"
done
[ -z "${GIMP3_DIRECTORY:-}" ] || clean_profile "$(profile_folder any)"
for kind in native flatpak; do
  modules=$(module_folder "$kind")
  remove "$modules/noiseloom.so" "${modules%/*}/.noiseloom-new"
done

[ -n "$found" ] || echo "Found no Noiseloom in $profiles_dir."
[ "$status" = 0 ] || echo 'Some files could not be removed. Check that they belong to you.' >&2
exit "$status"
