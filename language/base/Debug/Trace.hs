-- Printing from pure code.
module Debug.Trace
  ( putTraceMsg, trace, traceEvent, traceEventIO, traceIO, traceId, traceM, traceMarker,
    traceMarkerIO, traceShow, traceShowId, traceShowM, traceStack
  ) where

import Base

putTraceMsg, traceEventIO, traceIO, traceMarkerIO :: String -> IO ()
trace, traceEvent, traceMarker, traceStack :: String -> a -> a
traceId :: String -> String
traceM :: Applicative f => String -> f ()
traceShow :: Show a => a -> b -> b
traceShowId :: Show a => a -> a
traceShowM :: (Show a, Applicative f) => a -> f ()
