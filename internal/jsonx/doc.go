// Package jsonx is the JSON codec of the auction's path, and a few edits on raw JSON.
//
// It reads and writes what encoding/json does, and a property test holds it to
// that. It exists for three things that no library gives together: decoding
// that copies nothing, errors that name the field by its whole path, and
// encoding that reuses the bytes of objects that bidders share (see [Memo]).
//
// It differs from encoding/json in these ways:
//   - Decoded strings and raw values point into the input, which must never change afterwards.
//   - A null raw value decodes as nil.
//   - Raw values are written as they are, unchecked and with their white space.
//   - A document that would decode to many times its own size is refused.
//   - The characters <, > and & are not escaped.
//
// A type is compiled once into a plan of field offsets. All the unsafe code is
// in decode.go, encode.go and the string helpers.
package jsonx
