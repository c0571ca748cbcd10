#!/usr/bin/env bash
# Prints the licences of Go and of every module that is linked into leeway, and fails if a module has none.
set -euo pipefail
cd "$(dirname "$0")/.."

# licences_in FOLDER...: the licence files that lie directly in the folders.
licences_in() {
  find "$@" -maxdepth 1 -type f ! -name '*.go' \
    \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' -o -iname 'patents*' \) | sort -u
}

# section TITLE TOP FOLDER...: a package below a module's top may have a licence of its own.
section() {
  local title=$1 top=$2 files
  shift
  files=$(licences_in "$@")
  if [ -z "$files" ]; then
    echo "$title has no licence file in $top" >&2
    exit 1
  fi
  while read -r file; do
    printf '\n%s\n%s: %s\n%s\n\n' "$rule" "$title" "${file#"$top"/}" "$rule"
    cat "$file"
  done <<<"$files"
}

rule=$(printf '%080d' 0 | tr 0 -)
packages=$(CGO_ENABLED=0 go list -deps -f '{{if and .Module (not .Module.Main)}}{{.Module.Path}} {{.Module.Version}}|{{.Module.Dir}}|{{.Dir}}{{end}}' ./cmd/leeway)

echo "The leeway executable contains the Go standard library and the Go modules below. NOTICE names the other work that it includes."
# Some packagings of Go keep its licence elsewhere. golang.org/x/sys has the same text.
go_top=$(go env GOROOT)
[ -f "$go_top/LICENSE" ] || go_top=$(go list -m -f '{{.Dir}}' golang.org/x/sys)
section "$(go env GOVERSION)" "$go_top" "$go_top"
cut -d'|' -f1,2 <<<"$packages" | sort -u | while IFS='|' read -r module top; do
  folders=("$top")
  while read -r folder; do
    folders+=("$folder")
  done < <(awk -F'|' -v module="$module" '$1 == module { print $3 }' <<<"$packages")
  section "$module" "$top" "${folders[@]}"
done
