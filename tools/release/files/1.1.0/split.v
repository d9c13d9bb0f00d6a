module split (input clk, input scl_i, output scl_o, output scl_t, inout sda);
  assign {scl_o, scl_t} = 2'b01;
  eeprom chip (.clk(clk), .scl(scl_i), .sda(sda), .wp(1'b0), .a0(1'b0), .a1(1'b0), .a2(1'b0));
endmodule
