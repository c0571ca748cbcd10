package chart

import (
	"slices"

	"leeway/internal/liner"
)

func (p *linerPicture) draw(a *atlas) error {
	restricted := map[string]string{}
	for _, event := range p.scenario.Disruptions {
		if text, period := portRestriction(&event); text != "" {
			restricted[event.Port] = join("; ", restricted[event.Port], text+" "+span(period))
		}
	}
	ports := slices.Clone(p.scenario.Ports)
	for _, v := range p.voyages {
		for _, c := range v.planned {
			ports = append(ports, liner.Port{ID: c.Port})
		}
	}
	drawn := map[string]bool{}
	for _, port := range ports {
		if !drawn[port.ID] {
			drawn[port.ID] = true
			a.place("port", port.ID, positionOf(port.Latitude, port.Longitude), fields{"name": port.Name, "disruption": restricted[port.ID]})
		}
	}
	for _, v := range p.voyages {
		v.draw(a)
	}
	return nil
}

// draw adds the vessel's legs, each under the id of the call that it leads to.
func (v *voyage) draw(a *atlas) {
	kept := map[*call]bool{}
	for n := 1; n < len(v.made); n++ {
		from, to := v.made[n-1], v.made[n]
		var did actions
		did.addIf(slices.Index(v.planned, to) != slices.Index(v.planned, from)+1, rerouted)
		if did = append(did, to.actions...); len(did) == 0 {
			kept[to] = true
			a.unchanged(from.Port, to.Port)
			continue
		}
		properties := fields{
			"id": to.ID, "name": v.vessel, "actions": did, "vessel": v.vessel,
			"departure": from.New.End, "arrival": to.New.Start, "delay_hours": to.delayHours(), "reason": to.reason,
		}
		if to.knots > 0 {
			properties["knots"] = to.knots
		}
		a.route("new_route", from.Port, to.Port, nil, properties)
	}
	for n := 1; n < len(v.planned); n++ {
		if from, to := v.planned[n-1], v.planned[n]; !kept[to] {
			did := append(actions{}, to.actions...)
			did.addIf(from.Omitted && !to.Omitted, omitted)
			a.route("planned_route", from.Port, to.Port, nil, fields{
				"id": to.ID, "name": v.vessel, "actions": did, "vessel": v.vessel,
				"departure": from.Planned.End, "arrival": to.Planned.Start, "reason": to.reason,
			})
		}
	}
}
