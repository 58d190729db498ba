compose g h x = g (h x)
f x y = compose y (x (f g f))
g x y z = y (x (g f g) z)
