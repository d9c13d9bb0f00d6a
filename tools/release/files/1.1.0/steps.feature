Feature: The step phrases that version 1.1.0 added

  Scenario: Ready
    Given the device is ready
    Then SDA is released on the idle bus
    When the host writes 11 at 10h
    And the host waits longer than any write could take
    And the device is power cycled
    And the device is ready again
    Then address 10h holds 11
    And the referee allows every answer
    And the referee finds no breach of "byte-write"

  Scenario: Ready with a pattern
    Given the device is ready, holding pattern B
    Then addresses 00h to 0Fh hold pattern B
    And every cell of 00h to 0Fh can be written with pattern A

  Scenario: Ready as delivered
    Given the device is ready, with its factory contents
    Then address 00h holds FF

  Scenario: The stream goes round
    Given a new part
    When the host gives enough VCLK pulses to synchronise and stream 130 bytes
    Then the stream starts at pulse 10 from 00h and goes on in order
    And the stream starts at pulse 10 from any address and goes on in order
    And the stream starts at pulse 10 from any address and goes on in order, from the last address round to the first
