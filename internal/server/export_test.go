package server

// BeginReload acts as a reload that runs until end is called.
func (s *Server) BeginReload() (end func()) {
	s.reloadMu.Lock()
	return s.reloadMu.Unlock
}
