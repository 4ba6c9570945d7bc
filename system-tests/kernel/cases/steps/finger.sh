# shellcheck shell=bash
# Moving contacts. Each move lasts until the program has had a good look at it, however long that takes.

looks=8 # at least 10 ms apart: longer than any debouncing, and far shorter than a hold
watched=gpio_reads # the counter that shows a look; port_reads for keys on an expander

has_looked_enough() {
  count $watched
  # A program that has read the change and gone to sleep needs no more time either.
  if ((count != reads)) || { ((seen > 0)) && is_asleep; } || has_ended; then
    seen=$((seen + 1))
  fi
  reads=$count
  ((seen >= looks)) || has_ended
}

# move press|release ROW COLUMN, move ground|lift GPIO, or move close|open BUTTON
move() {
  local seen=0 reads
  count $watched
  reads=$count
  control "$@"
  poll=0.01 await "the program to read '$*'" has_looked_enough
}

# key press|release KEY [COMMAND]: moves it with this command, or else waits for the program
key() {
  local layout='123A456B789C*0#D'
  local before=${layout%%"$2"*}
  "${3:-move}" "$1" $((${#before} / 4)) $((${#before} % 4))
}

tap() {
  local i
  for ((i = 0; i < ${#1}; i++)); do
    key press "${1:i:1}"
    key release "${1:i:1}"
  done
}

push() {
  move ground "$1"
  move lift "$1"
}

push_on_plate() {
  move close "$1"
  move open "$1"
}

# click FIRST SECOND: one detent of a knob, whose contacts close and open in this order
click() {
  move ground "$1"
  move ground "$2"
  move lift "$1"
  move lift "$2"
}

# turn DETENTS FIRST SECOND SECONDS: like click, but with this time after each move, whatever the program does
turn() {
  local detent contact
  for ((detent = 0; detent < $1; detent++)); do
    for contact in "ground $2" "ground $3" "lift $2" "lift $3"; do
      control "$contact"
      pause "$4"
    done
  done
}
