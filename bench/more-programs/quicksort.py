def exchange(values: list[int], i: int, j: int) -> None:
    values[i], values[j] = values[j], values[i]


def sort(values: list[int], low: int, high: int) -> None:
    if low >= high:
        return
    pivot, i, j = values[(low + high) // 2], low, high
    while i <= j:
        while values[i] < pivot:
            i += 1
        while values[j] > pivot:
            j -= 1
        if i <= j:
            exchange(values, i, j)
            i, j = i + 1, j - 1
    sort(values, low, j)
    sort(values, i, high)


def work() -> int:
    values, seed = [0] * 40000, 1
    for i in range(len(values)):
        seed = seed * 48271 % 2147483647
        values[i] = seed
    sort(values, 0, len(values) - 1)
    return values[20000]
