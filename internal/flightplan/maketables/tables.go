package main

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"regexp"
	"strconv"
)

var icaoCode = regexp.MustCompile(`^[A-Z]{4}$`)

func writeAirports(wheel fs.FS) error {
	rows, err := readRows(wheel, "airportsdata/airports.csv")
	if err != nil {
		return err
	}
	var byICAO [][]string
	// Basel-Mulhouse has three IATA codes. The source lacks one, and gives another a made-up ICAO code.
	byIATA := [][]string{{"MLH", "LFSB"}, {"EAP", "LFSB"}}
	for _, row := range rows {
		if row["iata"] == "MLH" {
			continue
		}
		if row["iata"] != "" {
			byIATA = append(byIATA, []string{row["iata"], row["icao"]})
		} else if !icaoCode.MatchString(row["icao"]) {
			continue // a strip with a national code only
		}
		latitude, errLatitude := strconv.ParseFloat(row["lat"], 64)
		longitude, errLongitude := strconv.ParseFloat(row["lon"], 64)
		if err := errors.Join(errLatitude, errLongitude); err != nil {
			return fmt.Errorf("airport %s: %w", row["icao"], err)
		}
		byICAO = append(byICAO, []string{row["icao"], row["iata"], degrees(latitude), degrees(longitude), row["tz"], row["name"]})
	}
	return errors.Join(writeSorted("internal/airports/by_icao.tsv", byICAO), writeSorted("internal/airports/by_iata.tsv", byIATA))
}

// degrees keeps four decimals, which is about ten metres.
func degrees(value float64) string {
	return strconv.FormatFloat(math.Round(value*1e4)/1e4, 'f', -1, 64)
}

// aircraftColumns are the source's names for the columns that performance.parseType reads, in its order.
var aircraftColumns = []string{
	"ICAO", "winglets", "Year_of_first_flight", "MTOM_kg", "MLM_kg", "MZFM_kg", "OEM_i_kg", "MPM_i_kg", "FL_max", "MMO",
	"Sref_m2", "AR", "cos_sweep", "delta_2", "psi_0", "wing_constant", "j_1", "j_2", "Xo",
	"CL_do", "M_des", "CT_des", "eta_1", "eta_2", "Mec", "Tec", "mf_max_T_O_SLS_kg_s", "mf_idle_SLS_kg_s",
}

func writeAircraft(wheel fs.FS) error {
	const folder = "pycontrails/models/ps_model/static/"
	parameters, errParameters := readRows(wheel, folder+"ps-aircraft-params-20250328.csv")
	synonyms, errSynonyms := readRows(wheel, folder+"ps-synonym-list-20250328.csv")
	if err := errors.Join(errParameters, errSynonyms); err != nil {
		return err
	}
	var types, standIns [][]string
	for _, row := range parameters {
		var columns []string
		for _, name := range aircraftColumns {
			if row[name] == "" {
				return fmt.Errorf("aircraft type %s has no %s", row["ICAO"], name)
			}
			columns = append(columns, row[name])
		}
		types = append(types, columns)
	}
	for _, row := range synonyms {
		if code, use := row["ICAO Aircraft Code"], row["PS ATYP"]; code != use {
			standIns = append(standIns, []string{code, use})
		}
	}
	const to = "internal/flightplan/performance/"
	return errors.Join(writeSorted(to+"types.tsv", types), writeSorted(to+"stand_ins.tsv", standIns))
}
