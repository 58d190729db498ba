-- Another name for Control.Monad.ST.
module Control.Monad.ST.Strict (RealWorld, ST, fixST, runST, stToIO) where

import Control.Monad.ST
