-- The file's own `Bool` is not that of `if`.
data Bool = Yes | No
wrong = if Yes then 1 else 2
