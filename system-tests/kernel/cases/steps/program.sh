# shellcheck shell=bash
# Starting and ending the program under test. It writes to the files out and err.

pid=
account=1000
jvm=-XX:TieredStopAtLevel=1

start() {
  : > out 2> err
  # The flag in $jvm only saves time. Without the other, Java 24 and later warn of native access.
  {
    renice -n 10 -p $BASHPID
    exec setpriv --reuid $account --regid $account --clear-groups \
      java $jvm --enable-native-access=ALL-UNNAMED "$@"
  } > out 2> err < /dev/null &
  pid=$!
}

# example NAME OPTION...
example() {
  start -jar /work/charpanel-examples.jar "$@" --board "$board"
}

# user_program CLASS ARGUMENT...: runs on the library's own jars, with any JVM flags in $flags
user_program() {
  local jars=(/work/lib/*.jar)
  start ${flags:-} -cp "$(IFS=: && echo "${jars[*]}")" "io.github.charpanel.kerneltest.$1" "${@:2}"
}

has_ended() {
  ! kill -0 "$pid" 2> /dev/null
}

# threads_are STATE: as the letter in /proc
threads_are() {
  local thread stat
  for thread in /proc/"$pid"/task/*/stat; do
    read -r stat 2> /dev/null < "$thread" && [[ $stat == *") $1 "* ]] || return 1
  done
}

is_asleep() {
  threads_are S
}

suspend_program() {
  kill -STOP "$pid"
  await "the program to stop" threads_are T
}

# Diozero's native code prints this when a stop interrupts its wait.
drop_diozeros_stop_message() {
  [[ $board == linux ]] || sed -i '/^Error polling: Interrupted system call$/d' err
}

exits_with() {
  local status=0
  await "the program to end" has_ended
  wait "$pid" || status=$?
  pid=
  [[ $status == "$1" ]] || fail "the exit status is $status, not $1"
}

# ends_quietly STATUS LINE...: these lines are all that it has written
ends_quietly() {
  exits_with "$1"
  [[ $(< out) == "$(printf '%s\n' "${@:2}")" ]] || fail "standard output is not: ${*:2}"
  reported_nothing
}

reported_nothing() {
  [[ ! -s err ]] || fail "standard error is not empty"
}

# reported_once WORDS...: standard error is one line, with all of these in this order
reported_once() {
  grep -qE "$(printf '%s.*' "$@")" err || fail "the message lacks: $*"
  [[ $(wc -l < err) == 1 ]] || fail "standard error is more than one line"
}

# stops_quietly LINE...: on SIGTERM
stops_quietly() {
  kill -TERM "$pid"
  ends_quietly 143 "$@"
}

# refuses WORDS...: one line of standard error has all of these, in this order, and none is a stack trace
refuses() {
  exits_with 1
  grep -qE "$(printf '%s.*' "$@")" err || fail "the message lacks: $*"
  ! grep -qP '^\s+at ' err || fail "there is a stack trace"
}

has_printed() {
  [[ $'\n'$(< out)$'\n' == *$'\n'"$1"$'\n'* ]]
}

prints() {
  await "the line '$1'" has_printed "$1"
}

kill_program() {
  [[ -z $pid ]] || { kill -KILL "$pid" && wait "$pid"; } 2> /dev/null || true
}
