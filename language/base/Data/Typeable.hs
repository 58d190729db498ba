-- The class alone, so that programs can derive and name it. GHC makes its instances by itself, so
-- none is declared.
module Data.Typeable (Typeable) where

class Typeable a

-- Left out: :~: :~~: HRefl Proxy Refl TyCon TypeRep cast eqT funResultTy gcast gcast1 gcast2
-- Left out: mkFunTy rnfTyCon rnfTypeRep showsTypeRep splitTyConApp tyConFingerprint tyConModule
-- Left out: tyConName tyConPackage typeOf typeOf1 typeOf2 typeOf3 typeOf4 typeOf5 typeOf6 typeOf7
-- Left out: typeRep typeRepArgs typeRepFingerprint typeRepTyCon
