LIMIT = 300000


def work() -> int:
    composite, count = [False] * (LIMIT + 1), 0
    for i in range(2, LIMIT + 1):
        if not composite[i]:
            count += 1
            for j in range(i * 2, LIMIT + 1, i):
                composite[j] = True
    return count
