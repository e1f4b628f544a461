# Sourced by the scripts that try a page of the manual against a running app, in a temporary folder. They set `page` first.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)
server=
trap '[[ -z $server ]] || { kill "$server" 2>/dev/null && wait "$server"; } || true; rm -rf "$work"' EXIT
cd "$work"

fail() { echo "${0##*/}: $1" >&2; exit 1; }
block() { awk -v fence="\`\`\`$1" '$0 == "```" { on = 0 } on; $0 == fence { on = 1 }' "$root/$page"; }

# Starts an app, and sets `url`.
serve() {
  # The loop may read the log before the background process has opened it.
  : >"$work/server.log"
  dotnet "$@" --urls http://127.0.0.1:0 >"$work/server.log" 2>&1 &
  server=$!
  for _ in {1..240}; do
    url=$(sed -n 's/.*Now listening on: //p' "$work/server.log")
    [[ -z $url ]] && kill -0 "$server" 2>/dev/null || break
    sleep 0.5
  done
  [[ -n $url ]] || { cat "$work/server.log"; fail "the app did not start"; }
}

# As the visitor named in `who`, each of whom has cookies of their own.
get() {
  local jar=$work/${who:-visitor}.cookies
  curl --silent --show-error --fail --location --noproxy '*' --cookie "$jar" --cookie-jar "$jar" "$@"
}

expect() { [[ $1 == *"$2"* ]] || fail "a page lacks $2"; }
