data Shape a = Circle { radius :: a } | Box { width, height :: a }
newtype Wrap f a = Wrap (f a)

(low, high) = (1, [x | Just x <- [Just 'a'], x == 'a'])
sign n | n < 0, even n = "even"
       | n < 0 = "odd"
sign 0 = "zero"
sign _ = "plus"
grow s@(Circle _) = s { radius = radius s + low }
grow ~(Box w _) = Box { width = w, height = w }
unwrap (Wrap x) = x `seq` x
shadow x = case x of { (x, 1) -> x; _ -> fst x }
