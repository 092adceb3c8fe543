awk '$1 > 4.5 { print "cavitation" > "/dev/stderr"; exit 1 } { print $1 * $3 - $2, $1 * $1 * $3, $1 + $3, $2 - 0.1 }' "$1"
