import math


def product(left: list[list[float]], right: list[list[float]], size: int) -> list[list[float]]:
    result = [[0.0] * size for _ in range(size)]
    for i in range(size):
        for j in range(size):
            total = 0.0
            for k in range(size):
                total += left[i][k] * right[k][j]
            result[i][j] = total
    return result


def work() -> int:
    grid = [[(i - j) / 4 for j in range(100)] for i in range(100)]
    return math.floor(product(grid, grid, 100)[3][70])
