"""Which rows of a list a request asks for."""


def window(limit: int, per_page: int | None, page: int) -> slice:
    size = per_page or limit
    return slice((page - 1) * size, page * size)
