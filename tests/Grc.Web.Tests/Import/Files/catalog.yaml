# Made up for a test.
catalog:
  metadata: {title: Office rules}
  groups:
    - id: dr
      title: Doors
      controls:
        - id: dr-1
          title: Locks
          props:
            - name: &label label
              value: DR-01
              class: zero-padded
            - name: *label
              value: DR-1
          params:
            - id: when
              select:
                how-many: one-or-more
                choice: [at night, "after {{ insert: param, idle }} "]
            - id: idle
              label: a quiet period
              constraints: [{description: one hour}]
            - {id: who, values: [the porter]}
            - {id: spare, label: spare keys, constraints: [{description: at most two}]}
          parts:
            - name: statement
              parts:
                - name: item
                  props: [{name: label, value: a.}]
                  prose: "Lock up {{ insert: param, when }}:"
                  parts:
                    - name: item
                      props: [{name: label, value: 1.}]
                      prose: >-
                        Tell
                        {{ insert: param, who }}.
            - name: guidance
              prose: See **also** [the plan](#plan) and [keys](https://example.test/keys).
            - &assessed {name: assessment-objective, prose: Try the handle.}
          controls:
            - id: dr-1.1
              title: Bolts
              props: [{name: label, value: DR-1 (1)}, {name: status, value: withdrawn}]
              links: [{href: "#dr-1_smt.a", rel: incorporated-into}]
              parts: [*assessed, *assessed]
    - id: X_07
      title: Windows
      props: [{name: label, value: Windows (07)}]
      links:
      controls:
        - id: X_07.01
          title: 07.01
          props: [{name: sort-id, value: 07.01}]
          parts: [{name: statement, prose: Close them.}]
