-- Lists with at least one element.
module Data.List.NonEmpty
  ( NonEmpty(..), break, cons, cycle, drop, dropWhile, filter, fromList, group, group1,
    groupAllWith, groupAllWith1, groupBy, groupBy1, groupWith, groupWith1, head, init, inits,
    insert, intersperse, isPrefixOf, iterate, last, length, map, nonEmpty, nub, nubBy, partition,
    repeat, reverse, scanl, scanl1, scanr, scanr1, singleton, some1, sort, sortBy, sortWith, span,
    splitAt, tail, tails, take, takeWhile, toList, transpose, uncons, unfold, unfoldr, unzip, xor,
    zip, zipWith, (!!), (<|)
  ) where

import Base hiding ((!!), break, cycle, drop, dropWhile, filter, head, init, iterate, last, length,
    map, repeat, reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile,
    toList, unzip, zip, zipWith)
import Base.Alternative

infixr 5 <|

(!!) :: NonEmpty a -> Int -> a
(<|), cons, intersperse :: a -> NonEmpty a -> NonEmpty a
break, partition, span :: (a -> Bool) -> NonEmpty a -> ([a], [a])
cycle, reverse :: NonEmpty a -> NonEmpty a
drop, take :: Int -> NonEmpty a -> [a]
dropWhile, filter, takeWhile :: (a -> Bool) -> NonEmpty a -> [a]
fromList :: [a] -> NonEmpty a
group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
head, last :: NonEmpty a -> a
init, tail, toList :: NonEmpty a -> [a]
inits, tails :: Foldable f => f a -> NonEmpty [a]
insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
iterate :: (a -> a) -> a -> NonEmpty a
length :: NonEmpty a -> Int
map :: (a -> b) -> NonEmpty a -> NonEmpty b
nonEmpty :: [a] -> Maybe (NonEmpty a)
nub :: Eq a => NonEmpty a -> NonEmpty a
nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
repeat, singleton :: a -> NonEmpty a
scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
some1 :: Alternative f => f a -> f (NonEmpty a)
sort :: Ord a => NonEmpty a -> NonEmpty a
sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortWith :: Ord o => (a -> o) -> NonEmpty a -> NonEmpty a
splitAt :: Int -> NonEmpty a -> ([a], [a])
transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
unfold, unfoldr :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unzip :: Functor f => f (a, b) -> (f a, f b)
xor :: NonEmpty Bool -> Bool
zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
