-- The type without values.
module Data.Void (Void, absurd, vacuous) where

import Base
import Control.Exception
import Data.Ix

data Void

absurd :: Void -> a
vacuous :: Functor f => f Void -> f a

instance Eq Void
instance Exception Void
instance Ix Void
instance Ord Void
instance Read Void
instance Semigroup Void
instance Show Void
