(\xs -> case xs of y:ys -> y++ys)
