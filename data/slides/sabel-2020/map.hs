map f xs = case xs of {
  [] -> []
  (y:ys) -> (f y):(map f ys)
}
