# shellcheck shell=bash
# On the board: the contenders take turns. Usage: rounds.sh ROUNDS FIGURE...
# Prints "result CONTENDER FIGURE VALUE". The folders "drivers", "diozero" and "linux" hold each one's jars.
set -euo pipefail
rounds=$1
shift
figures=" $* "
trials=io.github.charpanel.benchmarks.kernel.trials
keypad=('layout = membrane' 'rows = 5 6 13 19' 'columns = 12 16 20 21')
# Those of the manual's service unit.
service_flags=(-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData)

wants() {
  [[ $figures =~ \ ($1)\  ]]
}

# Reading a pipe that stays empty is a pause that starts no process.
exec {silence}<> <(:)
pause() {
  read -r -t "$1" -u "$silence" || true
}

control() {
  echo "$*" > /board/control
}

# count NAME FILE: leaves a counter's value in $count
count() {
  local text
  read -r -d '' text < "/board/$2" || true
  [[ $text =~ $1=([0-9]+) ]]
  count=${BASH_REMATCH[1]}
}

write_wiring() {
  printf '%s\n' "board = $board" 'size = 20x4' 'i2c = 1:0x27' 'i2c-clock = 100000' "$@" > panel.conf
}

# start FOLDER JAVA_ARGUMENT...
start() {
  local jars=("$1"/*.jar)
  new-board
  control zero
  java --enable-native-access=ALL-UNNAMED -cp "$(IFS=: && echo "${jars[*]}")" "${@:2}" > /tmp/out 2>&1 &
  pid=$!
}

# measure CONTENDER JAVA_ARGUMENT...: a trial that times itself
measure() {
  start "$@"
  wait "$pid" || { cat /tmp/out && exit 1; }
  sed -n "s/^result/result $1/p" /tmp/out
}

await_text() {
  until count first_text_ns i2c-lcd && ((count > 0)); do
    kill -0 "$pid" || { cat /tmp/out && exit 1; }
    pause 0.25
  done
}

stop() {
  kill "$pid"
  wait "$pid" || true
}

# response FIGURE: from the last move of a contact to the last character
response() {
  count response_ns i2c-lcd
  ((count > 0)) || { echo "The display did not answer" && cat /board/i2c-lcd /tmp/out && exit 1; }
  echo "result $board $1 $count"
}

# A digit is four bytes, an address and the start and stop, at 100 kHz; the debounce time is 10 ms.
type_digits() {
  local tap figure=first name operations
  write_wiring "${keypad[@]}"
  start "$board" $trials.FieldTrial panel.conf
  await_text
  pause 2
  for ((tap = 0; tap < 16; tap++)); do
    control zero
    control press $((tap % 3)) $((tap / 3 % 3))
    pause 0.6
    response $figure
    echo "result limit $figure 10470000"
    control release $((tap % 3)) $((tap / 3 % 3))
    pause 0.4
    operations=0
    for name in gpio_reads gpio_writes direction_changes pull_changes; do
      count $name counters
      operations=$((operations + count))
    done
    echo "result $board tap $operations"
    figure=key
  done
  stop
}

turn_knob() {
  local detent move bytes
  write_wiring 'knob = 14 26 27' 'heal = 0'
  start "$board" $trials.MenuTrial panel.conf
  await_text
  pause 2
  control ground 27
  pause 0.15
  control lift 27
  pause 2
  for ((detent = 0; detent < 24; detent++)); do
    control zero
    for move in 'ground 14' 'ground 26' 'lift 14' 'lift 26'; do
      pause 0.02
      control "$move"
    done
    pause 0.4
    # The first ones move only the mark.
    ((detent >= 4)) || continue
    response detent
    count i2c_bytes counters
    bytes=$count
    echo "result limit detent $(((bytes * 9 + 11) * 10000))"
  done
  stop
}

# home_screen CONTENDER JVM_FLAG...
home_screen() {
  start "$board" "${@:2}" $trials.MenuTrial panel.conf
  await_text
  echo "result $1 service $count"
  pause 1
  echo "result $1 footprint $(sed -n 's/^VmRSS:[^0-9]*\([0-9]*\).*/\1/p' "/proc/$pid/status")"
  stop
}

start_as_a_service() {
  write_wiring "${keypad[@]}"
  [[ -e $board.jsa ]] || home_screen unused "${service_flags[@]}" "-XX:ArchiveClassesAtExit=$board.jsa"
  home_screen "$board-plain"
  home_screen "$board" "${service_flags[@]}" "-XX:SharedArchiveFile=$board.jsa"
}

for ((round = 1; round <= rounds; round++)); do
  echo "Round $round of $rounds"
  if wants 'frame|pins|warm|idle|resting|start|memory'; then
    measure drivers $trials.DiozeroTrial "$@"
    measure diozero $trials.CharpanelTrial diozero "$@"
    measure linux $trials.CharpanelTrial linux "$@"
  fi
  ! wants panel || measure drivers $trials.DiozeroTrial with-keypad
  for board in diozero linux; do
    write_wiring "${keypad[@]}"
    ! wants panel || measure $board $trials.PanelTrial panel.conf
    ! wants 'key|first|tap' || type_digits
    ! wants detent || turn_knob
    ! wants 'service|footprint' || start_as_a_service
  done
done
