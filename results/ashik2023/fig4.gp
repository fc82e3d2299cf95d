# Run this with gnuplot, in its own folder.
set encoding utf8
data = "./fig4.dat"
do for [picture = 1:1] {
if (picture == 1) { set terminal svg size 605,435 noenhanced background 'white' font 'Helvetica,11'; dot = 0.8; set output "./fig4.svg" }
reset
set multiplot
unset key
set border 3 lw 0.8
set tics out nomirror scale 0.5,0
set format '%g'
set xtics offset 0,0.2; set ytics offset 0.4,0; set cbtics 10 offset -0.6,0
set errorbars 0.6; set pointintervalbox 0.1
set grid ytics lc rgb '#E8E8E8' dt solid lt 1 lw 0.6
set palette defined (0 'white', 1 '#202020')

unset label; unset arrow
set margins at screen 0.1194, at screen 0.4719, at screen 0.5752, at screen 0.8966
set label "(a) Repaired" at screen 0.1194,0.9227 left
set label "ARMSE" at screen 0.2956,0.5013 center
set label "CPU time (s)" at screen 0.0187,0.7359 center rotate by 90
unset logscale x; set xrange [0.217356705:0.872252563]
set xtics 0.2
unset logscale y; set yrange [0.000640762656:0.00431319395]; set logscale y
set ytics ('0.0007' 0.0007, '0.001' 0.001, '0.0015' 0.0015, '0.002' 0.002, '0.003' 0.003)
plot data index 0 using 1:2 with lines lc rgb '#0072B2' lw 1.5 dt solid, \
     data index 0 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#0072B2', \
     data index 0 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#0072B2', \
     data index 0 using 1:2 with points pt 7 ps 0.8*dot lc rgb '#0072B2', \
     data index 1 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt solid, \
     data index 1 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#D55E00', \
     data index 1 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#D55E00', \
     data index 1 using 1:2 with points pt 5 ps 0.8*dot lc rgb '#D55E00', \
     data index 2 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt solid, \
     data index 2 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#009E73', \
     data index 2 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#009E73', \
     data index 2 using 1:2 with points pt 9 ps 0.8*dot lc rgb '#009E73', \
     data index 3 using 1:2 with lines lc rgb '#CC79A7' lw 1.5 dt solid, \
     data index 3 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#CC79A7', \
     data index 3 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#CC79A7', \
     data index 3 using 1:2 with points pt 13 ps 0.8*dot lc rgb '#CC79A7'

unset label; unset arrow
set margins at screen 0.6194, at screen 0.9719, at screen 0.5752, at screen 0.8966
set label "(b) Printed" at screen 0.6194,0.9227 left
set label "ARMSE" at screen 0.7956,0.5013 center
set label "CPU time (s)" at screen 0.5188,0.7359 center rotate by 90
unset logscale x; set xrange [2.10787251:4.80034377]
set xtics 0.5
unset logscale y; set yrange [0.00063756593:0.00438822028]; set logscale y
set ytics ('0.0007' 0.0007, '0.001' 0.001, '0.0015' 0.0015, '0.002' 0.002, '0.003' 0.003)
plot data index 4 using 1:2 with lines lc rgb '#0072B2' lw 1.5 dt solid, \
     data index 4 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#0072B2', \
     data index 4 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#0072B2', \
     data index 4 using 1:2 with points pt 7 ps 0.8*dot lc rgb '#0072B2', \
     data index 5 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt solid, \
     data index 5 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#D55E00', \
     data index 5 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#D55E00', \
     data index 5 using 1:2 with points pt 5 ps 0.8*dot lc rgb '#D55E00', \
     data index 6 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt solid, \
     data index 6 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#009E73', \
     data index 6 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#009E73', \
     data index 6 using 1:2 with points pt 9 ps 0.8*dot lc rgb '#009E73', \
     data index 7 using 1:2 with lines lc rgb '#CC79A7' lw 1.5 dt solid, \
     data index 7 using 1:2:5:6 with xerrorbars pt -1 lc rgb '#CC79A7', \
     data index 7 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#CC79A7', \
     data index 7 using 1:2 with points pt 13 ps 0.8*dot lc rgb '#CC79A7'

unset label; unset arrow
set margins at screen 0.1194, at screen 0.4719, at screen 0.0999, at screen 0.4214
set label "(c) Repaired" at screen 0.1194,0.4474 left
set label "particles" at screen 0.2956,0.0261 center
set label "TRMSE" at screen 0.0187,0.2606 center rotate by 90
unset logscale x; set xrange [21.25:103.75]
set xtics 20
unset logscale y; set yrange [0.000345578305:0.00248303395]; set logscale y
set ytics ('0.0005' 0.0005, '0.0007' 0.0007, '0.001' 0.001, '0.0015' 0.0015, '0.002' 0.002)
plot data index 8 using 1:2 with lines lc rgb '#0072B2' lw 1.5 dt solid, \
     data index 8 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#0072B2', \
     data index 8 using 1:2 with points pt 7 ps 0.8*dot lc rgb '#0072B2', \
     data index 9 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt solid, \
     data index 9 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#D55E00', \
     data index 9 using 1:2 with points pt 5 ps 0.8*dot lc rgb '#D55E00', \
     data index 10 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt solid, \
     data index 10 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#009E73', \
     data index 10 using 1:2 with points pt 9 ps 0.8*dot lc rgb '#009E73', \
     data index 11 using 1:2 with lines lc rgb '#CC79A7' lw 1.5 dt solid, \
     data index 11 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#CC79A7', \
     data index 11 using 1:2 with points pt 13 ps 0.8*dot lc rgb '#CC79A7'

unset label; unset arrow
set margins at screen 0.6194, at screen 0.9719, at screen 0.0999, at screen 0.4214
set label "(d) Printed" at screen 0.6194,0.4474 left
set label "particles" at screen 0.7956,0.0261 center
set label "TRMSE" at screen 0.5291,0.2606 center rotate by 90
unset logscale x; set xrange [21.25:103.75]
set xtics 20
unset logscale y; set yrange [0.0014974455:0.0212018879]; set logscale y
set ytics ('0.002' 0.002, '0.005' 0.005, '0.01' 0.01, '0.02' 0.02)
plot data index 12 using 1:2 with lines lc rgb '#0072B2' lw 1.5 dt solid, \
     data index 12 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#0072B2', \
     data index 12 using 1:2 with points pt 7 ps 0.8*dot lc rgb '#0072B2', \
     data index 13 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt solid, \
     data index 13 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#D55E00', \
     data index 13 using 1:2 with points pt 5 ps 0.8*dot lc rgb '#D55E00', \
     data index 14 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt solid, \
     data index 14 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#009E73', \
     data index 14 using 1:2 with points pt 9 ps 0.8*dot lc rgb '#009E73', \
     data index 15 using 1:2 with lines lc rgb '#CC79A7' lw 1.5 dt solid, \
     data index 15 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#CC79A7', \
     data index 15 using 1:2 with points pt 13 ps 0.8*dot lc rgb '#CC79A7'

# The legend
unset label; unset arrow; unset tics; unset border; unset grid; unset logscale
set arrow from screen 0.2675,0.9739 to screen 0.3113,0.9739 nohead lc rgb '#0072B2' lw 1.5 dt solid
set label at screen 0.2894,0.9739 front point pt 7 ps 0.8*dot lc rgb '#0072B2'
set label "proposed" at screen 0.3206,0.9739
set arrow from screen 0.4313,0.9739 to screen 0.4750,0.9739 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label at screen 0.4531,0.9739 front point pt 5 ps 0.8*dot lc rgb '#D55E00'
set label "pf" at screen 0.4844,0.9739
set arrow from screen 0.5331,0.9739 to screen 0.5769,0.9739 nohead lc rgb '#009E73' lw 1.5 dt solid
set label at screen 0.5550,0.9739 front point pt 9 ps 0.8*dot lc rgb '#009E73'
set label "apf" at screen 0.5863,0.9739
set arrow from screen 0.6453,0.9739 to screen 0.6891,0.9739 nohead lc rgb '#CC79A7' lw 1.5 dt solid
set label at screen 0.6672,0.9739 front point pt 13 ps 0.8*dot lc rgb '#CC79A7'
set label "gpf" at screen 0.6984,0.9739
plot [0:1] [0:1] NaN
unset multiplot
unset output
}
