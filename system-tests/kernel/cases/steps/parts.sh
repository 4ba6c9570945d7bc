# shellcheck shell=bash
# What the virtual board's parts show.

lcd=i2c # the one that "shows" looks at: gpio, i2c, spi or plate
i2c_lcd=(--i2c 1:0x27)
keypad=(--rows '5,6,13,19' --columns '12,16,20')

# use_board [pi4|pi5] [OPTION=VALUE...]: with the slowest LCD of the datasheet, and devices as udev would leave them
use_board() {
  new-board "$@" lcd_percent=142
  chgrp 1000 /dev/{gpiochip,i2c-,spidev}*
  chmod 660 /dev/{gpiochip,i2c-,spidev}*
}

# new_disk FOLDER: mounts an empty ext4 file system there, which the unprivileged user owns; its device is /dev/loop0
new_disk() {
  umount /dev/loop0 2> /dev/null || true
  losetup -d /dev/loop0 2> /dev/null || true
  gunzip -c /disk.img.gz > /tmp/disk.img
  losetup /dev/loop0 /tmp/disk.img
  mkdir -p "$1"
  mount -t ext4 /dev/loop0 "$1"
}

control() {
  echo "$*" > /board/control
}

# count NAME [FILE]: leaves a counter's value in $count
count() {
  [[ $(< "/board/${2:-counters}") =~ $1=([0-9]+) ]] || fail "there is no counter $1"
  count=${BASH_REMATCH[1]}
}

# counters 'NAME|NAME...'
counters() {
  grep -owhE "($1)=[0-9]+" /board/{counters,*-lcd}
}

# rests 'NAME|NAME...': the program sleeps, and these counters stand still
rests() {
  local before=$(counters "$1")
  pause 0.1
  is_asleep && [[ $(counters "$1") == "$before" ]]
}

is_showing() {
  local rows
  printf -v rows '|%-20s|\n' "${1:-}" "${2:-}" '' ''
  [[ $(< "/board/$lcd-lcd") == "$rows"display=1*lines=2* ]]
}

# shows ROW [ROW]: the whole screen
shows() {
  await "the screen '$*'" is_showing "$@"
}

has_on_screen() {
  local screen=$(< "/board/$lcd-lcd")
  [[ ${screen%%display=1*} == *"$1"* && $screen == *display=1* ]]
}

shows_somewhere() {
  await "'$1' on the screen" has_on_screen "$1"
}

# pins_are input|low|high GPIO...
pins_are() {
  local gpio pins=$(< /board/pins)
  for gpio in "${@:2}"; do
    [[ $pins == *"gpio$gpio=$1"* ]] || return 1
  done
}

# levels_are low|high|floating GPIO...: on the wire, whoever drives or pulls it
levels_are() {
  local gpio levels=$(< /board/levels)
  for gpio in "${@:2}"; do
    [[ $levels == *"gpio$gpio=$1"* ]] || return 1
  done
}

leaves_pins() {
  pins_are "$@" || fail "these are not all $1: GPIO ${*:2}"
}

no_faults() {
  local faults=$(counters '(port_)?(shorts|floating_reads|contention)|while_busy|setup_faults|hold_faults')
  [[ $faults ]] && ! grep -v '=0$' <<< "$faults" || fail "the board counted faults"
}

no_line_is_claimed() {
  ! grep -E ' (in|out) +(hi|lo)' /sys/kernel/debug/gpio | grep -v 'GPIO Key' || fail "lines are still claimed"
}
