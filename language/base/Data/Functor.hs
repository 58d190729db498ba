-- Mapping over a type constructor.
module Data.Functor (Functor(..), void, ($>), (<$>), (<&>)) where

import Base

infixl 4 $>
infixl 1 <&>

($>) :: Functor f => f a -> b -> f b
(<&>) :: Functor f => f a -> (a -> b) -> f b
void :: Functor f => f a -> f ()
