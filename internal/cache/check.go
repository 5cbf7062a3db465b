package cache

import (
	"errors"
	"fmt"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// CheckCount refuses a client's call that has too many puts.
func (c *Cache) CheckCount(puts int) error {
	if puts > c.config.MaxPuts {
		return fmt.Errorf("puts has more entries than cache.max_puts (%d)", c.config.MaxPuts)
	}
	return nil
}

// Check refuses a client's puts if any would not be stored, so that a call
// stores all or none. Its error names the field at fault.
func (c *Cache) Check(puts []Put) error {
	for i, put := range puts {
		err := put.check()
		if err == nil && c.own != nil {
			_, err = c.own.entry(put)
		}
		if err != nil {
			return fmt.Errorf("puts[%d].%w", i, err)
		}
	}
	return nil
}

func (p Put) check() error {
	_, isString := jsonx.String(p.Value)
	switch {
	case p.Type != typeJSON && p.Type != typeXML:
		return errors.New(`type must be "json" or "xml"`)
	case len(p.Value) == 0 || string(p.Value) == "null":
		return errors.New("value is required")
	case p.Type == typeXML && !isString:
		return errors.New("value must be a string for type xml")
	case p.TTLSeconds < 0:
		return errors.New("ttlseconds must not be negative")
	case len(p.Key) > MaxKeyBytes:
		return fmt.Errorf("key may hold %d bytes", MaxKeyBytes)
	}
	return nil
}
