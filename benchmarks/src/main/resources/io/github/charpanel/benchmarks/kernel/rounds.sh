# shellcheck shell=bash
# On the board: the contenders take turns. Usage: rounds.sh ROUNDS FIGURE...
# Prints "result CONTENDER FIGURE VALUE". The folders "drivers", "diozero" and "linux" hold each one's jars.
set -euo pipefail
rounds=$1
shift
trials=io.github.charpanel.benchmarks.kernel.trials

# measure CONTENDER JAVA_ARGUMENT...
measure() {
  new-board
  echo zero > /board/control
  java --enable-native-access=ALL-UNNAMED "${@:2}" > /tmp/out 2>&1 || { cat /tmp/out && exit 1; }
  sed -n "s/^result/result $1/p" /tmp/out
}

first_text() {
  sed -n "s/^first_text_ns=\([1-9]\)/result $1 examples \1/p" /board/i2c-lcd
}

for ((round = 1; round <= rounds; round++)); do
  echo "Round $round of $rounds"
  measure drivers -cp 'drivers/*' $trials.DiozeroTrial "$@"
  first_text drivers
  for board in diozero linux; do
    if [[ " $* " =~ \ (frame|pins|idle|resting|start|memory)\  ]]; then
      measure $board -cp "$board/*" $trials.CharpanelTrial $board "$@"
    fi
    printf '%s\n' "board = $board" 'size = 20x4' 'i2c = 1:0x27' 'i2c-clock = 100000' 'layout = membrane' \
      'rows = 5 6 13 19' 'columns = 12 16 20 21' > panel.conf
    if [[ " $* " == *' panel '* ]]; then
      measure $board -cp "$board/*" $trials.PanelTrial panel.conf
    fi
    if [[ " $* " == *' examples '* ]]; then
      measure $board -jar charpanel-examples.jar show --wiring panel.conf Hello
      first_text $board
    fi
  done
done
