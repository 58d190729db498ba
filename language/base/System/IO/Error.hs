-- Making and examining the errors of IO.
module System.IO.Error
  ( IOError, IOErrorType, alreadyExistsErrorType, alreadyInUseErrorType, annotateIOError,
    catchIOError, doesNotExistErrorType, eofErrorType, fullErrorType, illegalOperationErrorType,
    ioError, ioeGetErrorString, ioeGetErrorType, ioeGetFileName, ioeGetHandle, ioeGetLocation,
    ioeSetErrorString, ioeSetErrorType, ioeSetFileName, ioeSetHandle, ioeSetLocation,
    isAlreadyExistsError, isAlreadyExistsErrorType, isAlreadyInUseError, isAlreadyInUseErrorType,
    isDoesNotExistError, isDoesNotExistErrorType, isEOFError, isEOFErrorType, isFullError,
    isFullErrorType, isIllegalOperation, isIllegalOperationErrorType, isPermissionError,
    isPermissionErrorType, isResourceVanishedError, isResourceVanishedErrorType, isUserError,
    isUserErrorType, mkIOError, modifyIOError, permissionErrorType, resourceVanishedErrorType,
    tryIOError, userError, userErrorType
  ) where

import Base
import System.IO

data IOErrorType

alreadyExistsErrorType, alreadyInUseErrorType, doesNotExistErrorType, eofErrorType :: IOErrorType
fullErrorType, illegalOperationErrorType, permissionErrorType :: IOErrorType
resourceVanishedErrorType, userErrorType :: IOErrorType
annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
catchIOError :: IO a -> (IOError -> IO a) -> IO a
ioeGetErrorString, ioeGetLocation :: IOError -> String
ioeGetErrorType :: IOError -> IOErrorType
ioeGetFileName :: IOError -> Maybe FilePath
ioeGetHandle :: IOError -> Maybe Handle
ioeSetErrorString, ioeSetLocation :: IOError -> String -> IOError
ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetFileName :: IOError -> FilePath -> IOError
ioeSetHandle :: IOError -> Handle -> IOError
isAlreadyExistsError, isAlreadyInUseError, isDoesNotExistError, isEOFError :: IOError -> Bool
isFullError, isIllegalOperation, isPermissionError, isResourceVanishedError :: IOError -> Bool
isUserError :: IOError -> Bool
isAlreadyExistsErrorType, isAlreadyInUseErrorType, isDoesNotExistErrorType :: IOErrorType -> Bool
isEOFErrorType, isFullErrorType, isIllegalOperationErrorType :: IOErrorType -> Bool
isPermissionErrorType, isResourceVanishedErrorType, isUserErrorType :: IOErrorType -> Bool
mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
modifyIOError :: (IOError -> IOError) -> IO a -> IO a
tryIOError :: IO a -> IO (Either IOError a)

instance Eq IOErrorType
instance Show IOErrorType
