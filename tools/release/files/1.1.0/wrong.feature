Feature: Checks of version 1.1.0 that an emulator with no pages fails

  Scenario: Every answer
    Given the device is ready
    When the host writes 11 22 33 at 0Fh
    And the write cycle has ended
    And the host reads 2 bytes at 10h
    Then the referee allows every answer
