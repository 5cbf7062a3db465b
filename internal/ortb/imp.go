package ortb

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/prebid/openrtb/v20/openrtb2"
)

// CheckImp says what is wrong with an imp, the inside of a native request
// aside. The message starts with the field's path below the imp.
func CheckImp(imp *openrtb2.Imp) error {
	switch {
	case imp.ID == "":
		return errors.New("id is required")
	case len(imp.Metric) > 0:
		return errors.New("metric is not supported")
	case imp.Banner == nil && imp.Video == nil && imp.Audio == nil && imp.Native == nil:
		return errors.New("banner, video, audio or native is required")
	}
	return cmp.Or(checkBanner(imp.Banner, imp.Instl == 1), checkVideo(imp.Video), checkAudio(imp.Audio), checkDeals(imp.PMP))
}

// A measure is a named number that must not be negative.
type measure struct {
	name  string
	value int64
}

func checkMeasures(measures ...measure) error {
	for _, m := range measures {
		if m.value < 0 {
			return errors.New(m.name + " must not be negative")
		}
	}
	return nil
}

func orZero(n *int64) int64 {
	if n == nil {
		return 0
	}
	return *n
}

func checkBanner(b *openrtb2.Banner, interstitial bool) error {
	if b == nil {
		return nil
	}
	w, h := orZero(b.W), orZero(b.H)
	if err := checkMeasures(measure{"banner.w", w}, measure{"banner.h", h}); err != nil {
		return err
	}
	for _, old := range []measure{{"wmin", b.WMin}, {"wmax", b.WMax}, {"hmin", b.HMin}, {"hmax", b.HMax}} {
		if old.value != 0 {
			return errors.New("banner." + old.name + " is not supported: use format")
		}
	}
	if (w == 0 || h == 0) && len(b.Format) == 0 && !interstitial {
		return errors.New("banner has no size: it needs w and h, or a format")
	}
	for i := range b.Format {
		if err := checkFormat(&b.Format[i]); err != nil {
			return fmt.Errorf("banner.format[%d]%w", i, err)
		}
	}
	return nil
}

func checkFormat(f *openrtb2.Format) error {
	err := checkMeasures(measure{".w", f.W}, measure{".h", f.H}, measure{".wmin", f.WMin}, measure{".wratio", f.WRatio}, measure{".hratio", f.HRatio})
	if err != nil {
		return err
	}
	fixed := min(f.W, f.H) > 0 && max(f.WMin, f.WRatio, f.HRatio) == 0
	flexible := max(f.W, f.H) == 0 && min(f.WMin, f.WRatio, f.HRatio) > 0
	if !fixed && !flexible {
		return errors.New(" needs either w and h, or wmin, wratio and hratio, and not both")
	}
	return nil
}

func checkVideo(v *openrtb2.Video) error {
	if v == nil {
		return nil
	}
	if len(v.MIMEs) == 0 {
		return errors.New("video.mimes must hold at least one MIME type")
	}
	return checkMeasures(measure{"video.w", orZero(v.W)}, measure{"video.h", orZero(v.H)},
		measure{"video.minbitrate", v.MinBitRate}, measure{"video.maxbitrate", v.MaxBitRate})
}

func checkAudio(a *openrtb2.Audio) error {
	if a == nil {
		return nil
	}
	if len(a.MIMEs) == 0 {
		return errors.New("audio.mimes must hold at least one MIME type")
	}
	return checkMeasures(measure{"audio.sequence", a.Sequence}, measure{"audio.maxseq", a.MaxSeq},
		measure{"audio.minbitrate", a.MinBitrate}, measure{"audio.maxbitrate", a.MaxBitrate})
}

func checkDeals(pmp *openrtb2.PMP) error {
	if pmp == nil {
		return nil
	}
	for i := range pmp.Deals {
		if pmp.Deals[i].ID == "" {
			return fmt.Errorf("pmp.deals[%d].id is required", i)
		}
	}
	return nil
}
