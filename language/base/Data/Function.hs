-- Combinators on functions.
module Data.Function (const, fix, flip, id, on, ($), (&), (.)) where

import Base

infixl 1 &
infixl 0 `on`

(&) :: a -> (a -> b) -> b
fix :: (a -> a) -> a
on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
