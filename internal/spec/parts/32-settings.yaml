    Setting:
      description: One way to weigh a scenario. A field for the other kind of scenario is refused.
      x-go-type: job.Setting
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name: {$ref: "#/components/schemas/Id", description: Unique in the request.}
        action_penalty:
          description: Added to the objective for each action. It is no part of the cost.
          type: number
          minimum: 0
          maximum: 1000000000
          default: 0
        swaps: {type: boolean, default: true, description: "Whether flights may change aircraft, or calls their order."}
        protection_bonus:
          description: "Airline. Rewards aircraft that are left alone. Of the open flights that an aircraft flies exactly as planned before its first change, each but the first takes this off the objective. 0 by default."
          type: number
          minimum: 0
          maximum: 1000000000
        ferries: {type: boolean, description: Airline. Whether the search may add ferries. True by default.}
        reroutes: {type: boolean, description: Airline. Whether flights may take another route. True by default.}
        speed:
          description: Airline. By default the search chooses. `normal` keeps every flight at its normal speed; `rule_of_thumb` gives each late flight the plan nearest cost index 300.
          type: string
          enum: [optimized, normal, rule_of_thumb]
        slow_down: {type: boolean, description: "Airline. Offers the slower plans on every flight, so that slack buys fuel. False by default."}
        max_hold_minutes:
          description: Airline. How long a flight that could leave may wait for passengers. No limit by default. A setting has no `lower_bound` if some flight may be delayed for longer than this.
          type: integer
          minimum: 0
          maximum: 10080
        passengers:
          description: "Airline. The search prices passengers by an estimate (the default), not at all, or by rebooking them."
          type: string
          enum: [estimated, ignored, rebooked]
        rebooking:
          description: "Airline. Rebook everybody together (the default), or one itinerary at a time. `sequential` is refused where `passengers` is `rebooked`."
          type: string
          enum: [optimized, sequential]
        rebooking_penalty:
          description: "Airline. Added to the objective for each passenger who does not travel as booked, or as announced. 0 by default."
          type: number
          minimum: 0
          maximum: 1000000000
        extra_leg_penalty:
          description: "Airline. Added for each rebooked passenger and each leg beyond as many as they had. 0 by default."
          type: number
          minimum: 0
          maximum: 1000000000
        min_gain_minutes:
          description: "Airline. A faster flight plan is offered only if it gains so many minutes, or a regulation concerns the flight. 0 by default."
          type: integer
          minimum: 0
          maximum: 10080
        prove:
          description: >-
            Airline, with `passengers: rebooked`. `false` leaves out the search that bounds the true cost. That ends sooner, seldom
            with a `lower_bound`, and can miss a cheaper plan. `true` by default.
          type: boolean
        method:
          description: "Airline. `auto` is the default. The other two hand a textbook model, by aircraft or by fleet, whole to the solver."
          type: string
          enum: [auto, arc_flow, fleet_flow]
        scope:
          description: >-
            Liner. Which vessels may change, by default the `affected` ones. `connected` adds those that share cargo with them.
            `needed` has the same vessels, and takes no saving that the disruption has nothing to do with.
          type: string
          enum: [affected, connected, needed, all]
        cargo_weight: {type: number, minimum: 0, maximum: 1000000, description: Liner. Multiplies the cost of cargo in the objective. 1 by default.}
        omissions: {type: boolean, description: Liner. Whether the search may omit calls. True by default.}

