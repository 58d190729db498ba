twice f x = f (f x)
omega x = twice x x
