pair x = (x, x)
swap (a, b) = (b, a)
f a b | a, b = f b (swap (pair 'x'))
f _ _ = True
