-- Internal: the identity of a thread, which Control.Exception and Control.Concurrent both mention.
module Base.Thread (ThreadId) where

import Base

data ThreadId

instance Eq ThreadId
instance Ord ThreadId
instance Show ThreadId
