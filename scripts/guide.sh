# Sourced by the scripts that follow a page of the guide in a temporary folder, with that page's own commands and code.
# They set `page` to its path first.
root=$(cd "$(dirname "$0")/.." && pwd)
[[ -n ${PACKAGE_VERSION:-} ]] || exec "$root/scripts/with-package" "$0"

source "$root/scripts/serve.sh"

# A package folder of its own keeps today's package out of the user's.
NUGET_FALLBACK_PACKAGES=$(dotnet nuget locals global-packages --list | sed 's/^[^ ]* //')
export NUGET_FALLBACK_PACKAGES NUGET_PACKAGES=$work/packages DOTNET_CLI_HOME=$work/home RunAnalyzers=false

run_block() {
  local line
  while read -r line; do
    eval "$line" </dev/null >"$work/log" 2>&1 || { cat "$work/log"; fail "the page's command failed: $line"; }
  done < <(block "$1")
}

# Puts the page's lines in place of the one that builds the app, and some usings at the top.
edit_program() {
  block 'csharp Program.cs' >"$work/replacement"
  sed -i -e "1i $1" -e "/^var app = builder.Build();/{r $work/replacement" -e 'd}' Program.cs
}

token_in() { sed -n 's/.*name="__RequestVerificationToken"[^>]* value="\([^"]*\)".*/\1/p' | sed -n 1p; }

# Posts fields to the second path, with the token of the page at the first.
submit() {
  local token field fields=()
  token=$(get "$url$1" | token_in)
  for field in "${@:3}" "__RequestVerificationToken=$token"; do fields+=(--data-urlencode "$field"); done
  get "$url$2" "${fields[@]}"
}
