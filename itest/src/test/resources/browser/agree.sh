# Presses Enter in a page's question. The script cannot, since it stands still meanwhile.
for _ in $(seq 300); do
    [ "$(xdotool getactivewindow getwindowname)" != "Message from webpage" ] || exec xdotool sleep 0.3 key Return
    sleep 0.1
done
