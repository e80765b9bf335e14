def work() -> int:
    total = 0
    for i in range(1, 20001):
        line = "%05d;%s;%d" % (i, "Item number " + str(i), i % 97)
        fields = line.replace("number", "no.").split(";")
        if "77" in fields[1]:
            total += int(fields[2])
        total += len(fields[1].lower()[3:])
    return total
