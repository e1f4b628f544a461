# Sourced by the scripts that follow a page of the guide in a temporary folder, with that page's own commands and code.
# They set `page` to its path first.
root=$(cd "$(dirname "$0")/.." && pwd)
[[ -n ${PACKAGE_VERSION:-} ]] || exec "$root/scripts/with-package" "$0"

work=$(mktemp -d)
server=
trap '[[ -z $server ]] || { kill "$server"; wait "$server" || true; }; rm -rf "$work"' EXIT
cd "$work"

# A package folder of its own keeps today's package out of the user's.
NUGET_FALLBACK_PACKAGES=$(dotnet nuget locals global-packages --list | sed 's/^[^ ]* //')
export NUGET_FALLBACK_PACKAGES NUGET_PACKAGES=$work/packages DOTNET_CLI_HOME=$work/home RunAnalyzers=false

fail() { echo "${0##*/}: $1" >&2; exit 1; }
block() { awk -v fence="\`\`\`$1" '$0 == "```" { on = 0 } on; $0 == fence { on = 1 }' "$root/$page"; }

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

# Starts an app, and sets `url`.
serve() {
  dotnet "$@" --urls http://127.0.0.1:0 >"$work/server.log" 2>&1 &
  server=$!
  for _ in {1..240}; do
    url=$(sed -n 's/.*Now listening on: //p' "$work/server.log")
    [[ -z $url ]] && kill -0 "$server" 2>/dev/null || break
    sleep 0.5
  done
  [[ -n $url ]] || { server=; cat "$work/server.log"; fail "the app did not start"; }
}

# As the visitor named in `who`, each of whom has cookies of their own.
get() {
  local jar=$work/${who:-visitor}.cookies
  curl --silent --show-error --fail --location --noproxy '*' --cookie "$jar" --cookie-jar "$jar" "$@"
}

token_in() { sed -n 's/.*name="__RequestVerificationToken"[^>]* value="\([^"]*\)".*/\1/p' | sed -n 1p; }

# Posts fields to the second path, with the token of the page at the first.
submit() {
  local token field fields=()
  token=$(get "$url$1" | token_in)
  for field in "${@:3}" "__RequestVerificationToken=$token"; do fields+=(--data-urlencode "$field"); done
  get "$url$2" "${fields[@]}"
}

expect() { [[ $1 == *"$2"* ]] || fail "a page lacks $2"; }
