    FlightChange:
      description: "A flight that is cancelled, or flown otherwise than planned. On input, the fields from `cost_index` on change nothing."
      x-go-type: airline.FlightChange
      type: object
      additionalProperties: false
      required: [id]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        status: {type: string, enum: [flown, cancelled], default: flown}
        aircraft: {$ref: "#/components/schemas/Id", description: By default the planned one.}
        departure: {$ref: "#/components/schemas/Time", description: By default the earliest.}
        arrival: {$ref: "#/components/schemas/Time"}
        plan: {$ref: "#/components/schemas/Id", description: The flight plan; by default the normal one.}
        slot: {$ref: "#/components/schemas/Id", description: The slot that it holds in a program.}
        cost_index: {type: number, description: "Of its flight plan, in kg/min."}
        delay_minutes: {type: integer, description: From its scheduled departure.}
        early_minutes: {type: integer, description: Before its scheduled departure.}
        minutes_gained: {type: integer, description: Against the normal plan.}
        extra_fuel_kg: {type: number, description: Against the normal plan.}
        extra_co2_kg: {type: number, description: Against the normal plan.}
        route: {$ref: "#/components/schemas/LineString", description: Only if rerouted.}
        airspace: {type: string, enum: [waits, goes_around, takes_slot], description: How it complies with a regulation.}
        reason: {type: string, description: "Why, in a controller's words."}

    Ferry:
      description: A flight that the plan adds to move an aircraft.
      x-go-type: airline.Ferry
      type: object
      additionalProperties: false
      required: [aircraft, origin, destination, departure, arrival]
      properties:
        id: {$ref: "#/components/schemas/Id", description: No flight's id.}
        aircraft: {$ref: "#/components/schemas/Id"}
        origin: {$ref: "#/components/schemas/Id"}
        destination: {$ref: "#/components/schemas/Id"}
        departure: {$ref: "#/components/schemas/Time"}
        arrival: {$ref: "#/components/schemas/Time"}
        actual: {$ref: "#/components/schemas/FlightActual", description: Of an announced ferry.}
        reason: {type: string, description: "Why, in a controller's words."}

    MaintenanceChange:
      description: A maintenance that is moved or skipped.
      x-go-type: airline.MaintenanceChange
      type: object
      additionalProperties: false
      required: [id, status]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        status: {type: string, enum: [moved, skipped]}
        start: {$ref: "#/components/schemas/Time", description: "Its new start, if moved."}
        airport: {$ref: "#/components/schemas/Id", description: "Where it is done, if that is one of its `other_airports`."}
        reason: {type: string, description: "Why, in a controller's words."}

    PassengerChange:
      description: "A new journey, or none, for some of an itinerary's passengers."
      x-go-type: airline.PassengerChange
      type: object
      additionalProperties: false
      required: [itinerary, count]
      properties:
        itinerary: {$ref: "#/components/schemas/Id"}
        count: {type: integer, minimum: 0, maximum: 100000}
        flights: {type: array, maxItems: 50, items: {$ref: "#/components/schemas/Id"}, description: "The whole journey, flown legs included."}
        cabins: {type: array, maxItems: 50, items: {$ref: "#/components/schemas/Cabin"}, description: One for each flight.}
        unserved: {type: boolean, default: false}
        flown: {type: array, maxItems: 50, items: {$ref: "#/components/schemas/Id"}, description: The flights that unserved passengers have behind them.}
        reason: {type: string, description: "Why, in a controller's words."}

    CrewChange:
      description: A crew's new work.
      x-go-type: airline.CrewChange
      type: object
      additionalProperties: false
      required: [id, legs]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        legs:
          description: All its legs that have neither departed nor lie after the window, and those of its announced legs that have departed.
          type: array
          maxItems: 500
          items: {$ref: "#/components/schemas/CrewLeg"}
        uncovered:
          description: The flights of its roster that go without it and with no crew in its place, so that a later round knows where it is.
          type: array
          maxItems: 500
          items: {$ref: "#/components/schemas/Id"}
        reason: {type: string, description: "Why, in a controller's words."}

    CrewLeg:
      description: A flight or ferry that a crew is on.
      x-go-type: airline.CrewLeg
      type: object
      additionalProperties: false
      required: [flight]
      properties:
        flight: {$ref: "#/components/schemas/Id"}
        deadhead: {type: boolean, default: false, description: It rides as passengers.}

