package airline

type crewIndex struct{}

func (d *Day) indexCrews() { d.crews = crewIndex{} }

func (e *evaluation) crewRules() {
	if len(e.Scenario.Crews) > 0 {
		e.breaks(e.Scenario.Crews[0].ID, "crews are not supported yet")
	}
}
