package ortb

import "github.com/prebid/openrtb/v20/openrtb2"

// A MediaType is a kind of creative.
type MediaType string

// The four media types of OpenRTB.
const (
	Banner MediaType = "banner"
	Video  MediaType = "video"
	Audio  MediaType = "audio"
	Native MediaType = "native"
)

// MediaTypes lists them in the order of their mtype, which starts at 1.
var MediaTypes = [...]MediaType{Banner, Video, Audio, Native}

// MediaTypeOf returns the media type that an mtype stands for, or "".
func MediaTypeOf(mtype openrtb2.MarkupType) MediaType {
	if mtype < 1 || int(mtype) > len(MediaTypes) {
		return ""
	}
	return MediaTypes[mtype-1]
}

// In reports whether imp offers this media type.
func (t MediaType) In(imp *openrtb2.Imp) bool {
	switch t {
	case Banner:
		return imp.Banner != nil
	case Video:
		return imp.Video != nil
	case Audio:
		return imp.Audio != nil
	case Native:
		return imp.Native != nil
	}
	return false
}

// RemoveFrom takes this media type out of imp.
func (t MediaType) RemoveFrom(imp *openrtb2.Imp) {
	switch t {
	case Banner:
		imp.Banner = nil
	case Video:
		imp.Video = nil
	case Audio:
		imp.Audio = nil
	case Native:
		imp.Native = nil
	}
}
