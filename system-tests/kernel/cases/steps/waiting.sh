# shellcheck shell=bash
# Waiting for a condition, and failing.

patience=60 # seconds of the board's time; only a failing case uses them up

fail() {
  echo "$*"
  exit 1
}

# Reading a pipe that stays empty is a pause that starts no process.
exec {silence}<> <(:)
pause() {
  read -r -t "$1" -u "$silence" || true
}

# await WHAT COMMAND...
await() {
  local limit=$((SECONDS + patience))
  until "${@:2}"; do
    if [[ -n $pid ]] && has_ended; then
      "${@:2}" || fail "the program ended while waiting for $1"
      return
    fi
    ((SECONDS < limit)) || fail "gave up waiting for $1"
    pause "${poll:-0.05}"
  done
}

evidence() {
  local file
  for file in out err "/board/$lcd-lcd" /board/counters; do
    [[ ! -e $file ]] || { echo "--- $file" && grep -v ^cgram "$file" | head -40; }
  done
  dmesg | grep -A 20 -E 'BUG|WARNING|Oops' | head -40 || true
}
