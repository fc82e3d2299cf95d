# Run this with gnuplot, in its own folder.
set encoding utf8
data = "./fig5.dat"
do for [picture = 1:1] {
if (picture == 1) { set terminal svg size 605,435 noenhanced background 'white' font 'Helvetica,11'; dot = 0.8; set output "./fig5.svg" }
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
set margins at screen 0.0988, at screen 0.4719, at screen 0.5752, at screen 0.8966
set label "(a) Repaired" at screen 0.0988,0.9227 left
set label "particles" at screen 0.2853,0.5013 center
set label "NMSE" at screen 0.0291,0.7359 center rotate by 90
unset logscale x; set xrange [21.25:103.75]
set xtics 20
unset logscale y; set yrange [0.0331417691:1.69767416]; set logscale y
set ytics ('0.1' 0.1, '0.3' 0.3, '1' 1)
set arrow from graph 0, first 1 to graph 1, first 1 nohead front dt (4,4) lc rgb '#505050'
plot data index 0 using 1:2 with lines lc rgb '#0072B2' lw 1.5 dt solid, \
     data index 0 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#0072B2', \
     data index 0 using 1:2 with points pt 7 ps 0.8*dot lc rgb '#0072B2', \
     data index 1 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt solid, \
     data index 1 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#D55E00', \
     data index 1 using 1:2 with points pt 5 ps 0.8*dot lc rgb '#D55E00', \
     data index 2 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt solid, \
     data index 2 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#009E73', \
     data index 2 using 1:2 with points pt 9 ps 0.8*dot lc rgb '#009E73', \
     data index 3 using 1:2 with lines lc rgb '#CC79A7' lw 1.5 dt solid, \
     data index 3 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#CC79A7', \
     data index 3 using 1:2 with points pt 13 ps 0.8*dot lc rgb '#CC79A7', \
     data index 4 using 1:2 with lines lc rgb '#E69F00' lw 1.5 dt solid, \
     data index 4 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#E69F00', \
     data index 4 using 1:2 with points pt 11 ps 0.8*dot lc rgb '#E69F00', \
     data index 5 using 1:2 with lines lc rgb '#56B4E9' lw 1.5 dt solid, \
     data index 5 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#56B4E9', \
     data index 5 using 1:2 with points pt 6 ps 0.8*dot lc rgb '#56B4E9'

unset label; unset arrow
set margins at screen 0.5988, at screen 0.9719, at screen 0.5752, at screen 0.8966
set label "(b) Printed" at screen 0.5988,0.9227 left
set label "particles" at screen 0.7853,0.5013 center
set label "NMSE" at screen 0.5291,0.7359 center rotate by 90
unset logscale x; set xrange [21.25:103.75]
set xtics 20
unset logscale y; set yrange [0.0786543057:3.46735418]; set logscale y
set ytics ('0.1' 0.1, '0.3' 0.3, '1' 1, '3' 3)
set arrow from graph 0, first 1 to graph 1, first 1 nohead front dt (4,4) lc rgb '#505050'
plot data index 6 using 1:2 with lines lc rgb '#0072B2' lw 1.5 dt solid, \
     data index 6 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#0072B2', \
     data index 6 using 1:2 with points pt 7 ps 0.8*dot lc rgb '#0072B2', \
     data index 7 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt solid, \
     data index 7 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#D55E00', \
     data index 7 using 1:2 with points pt 5 ps 0.8*dot lc rgb '#D55E00', \
     data index 8 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt solid, \
     data index 8 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#009E73', \
     data index 8 using 1:2 with points pt 9 ps 0.8*dot lc rgb '#009E73', \
     data index 9 using 1:2 with lines lc rgb '#CC79A7' lw 1.5 dt solid, \
     data index 9 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#CC79A7', \
     data index 9 using 1:2 with points pt 13 ps 0.8*dot lc rgb '#CC79A7', \
     data index 10 using 1:2 with lines lc rgb '#E69F00' lw 1.5 dt solid, \
     data index 10 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#E69F00', \
     data index 10 using 1:2 with points pt 11 ps 0.8*dot lc rgb '#E69F00', \
     data index 11 using 1:2 with lines lc rgb '#56B4E9' lw 1.5 dt solid, \
     data index 11 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#56B4E9', \
     data index 11 using 1:2 with points pt 6 ps 0.8*dot lc rgb '#56B4E9'

unset label; unset arrow
set margins at screen 0.0988, at screen 0.4719, at screen 0.0999, at screen 0.4214
set label "(c) Repaired" at screen 0.0988,0.4474 left
set label "particles" at screen 0.2853,0.0261 center
set label "Predictive NMSE" at screen 0.0187,0.2606 center rotate by 90
unset logscale x; set xrange [21.25:103.75]
set xtics 20
unset logscale y; set yrange [0.0454167952:1.67731187]; set logscale y
set ytics ('0.05' 0.05, '0.1' 0.1, '0.2' 0.2, '0.5' 0.5, '1' 1)
set arrow from graph 0, first 1 to graph 1, first 1 nohead front dt (4,4) lc rgb '#505050'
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
     data index 15 using 1:2 with points pt 13 ps 0.8*dot lc rgb '#CC79A7', \
     data index 16 using 1:2 with lines lc rgb '#E69F00' lw 1.5 dt solid, \
     data index 16 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#E69F00', \
     data index 16 using 1:2 with points pt 11 ps 0.8*dot lc rgb '#E69F00', \
     data index 17 using 1:2 with lines lc rgb '#56B4E9' lw 1.5 dt solid, \
     data index 17 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#56B4E9', \
     data index 17 using 1:2 with points pt 6 ps 0.8*dot lc rgb '#56B4E9'

unset label; unset arrow
set margins at screen 0.5988, at screen 0.9719, at screen 0.0999, at screen 0.4214
set label "(d) Printed" at screen 0.5988,0.4474 left
set label "particles" at screen 0.7853,0.0261 center
set label "Predictive NMSE" at screen 0.5291,0.2606 center rotate by 90
unset logscale x; set xrange [21.25:103.75]
set xtics 20
unset logscale y; set yrange [0.0785800667:3.52568464]; set logscale y
set ytics ('0.1' 0.1, '0.3' 0.3, '1' 1, '3' 3)
set arrow from graph 0, first 1 to graph 1, first 1 nohead front dt (4,4) lc rgb '#505050'
plot data index 18 using 1:2 with lines lc rgb '#0072B2' lw 1.5 dt solid, \
     data index 18 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#0072B2', \
     data index 18 using 1:2 with points pt 7 ps 0.8*dot lc rgb '#0072B2', \
     data index 19 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt solid, \
     data index 19 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#D55E00', \
     data index 19 using 1:2 with points pt 5 ps 0.8*dot lc rgb '#D55E00', \
     data index 20 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt solid, \
     data index 20 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#009E73', \
     data index 20 using 1:2 with points pt 9 ps 0.8*dot lc rgb '#009E73', \
     data index 21 using 1:2 with lines lc rgb '#CC79A7' lw 1.5 dt solid, \
     data index 21 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#CC79A7', \
     data index 21 using 1:2 with points pt 13 ps 0.8*dot lc rgb '#CC79A7', \
     data index 22 using 1:2 with lines lc rgb '#E69F00' lw 1.5 dt solid, \
     data index 22 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#E69F00', \
     data index 22 using 1:2 with points pt 11 ps 0.8*dot lc rgb '#E69F00', \
     data index 23 using 1:2 with lines lc rgb '#56B4E9' lw 1.5 dt solid, \
     data index 23 using 1:2:3:4 with yerrorbars pt -1 lc rgb '#56B4E9', \
     data index 23 using 1:2 with points pt 6 ps 0.8*dot lc rgb '#56B4E9'

# The legend
unset label; unset arrow; unset tics; unset border; unset grid; unset logscale
set arrow from screen 0.0728,0.9739 to screen 0.1166,0.9739 nohead lc rgb '#0072B2' lw 1.5 dt solid
set label at screen 0.0947,0.9739 front point pt 7 ps 0.8*dot lc rgb '#0072B2'
set label "proposed" at screen 0.1259,0.9739
set arrow from screen 0.2366,0.9739 to screen 0.2803,0.9739 nohead lc rgb '#D55E00' lw 1.5 dt solid
set label at screen 0.2584,0.9739 front point pt 5 ps 0.8*dot lc rgb '#D55E00'
set label "pf" at screen 0.2897,0.9739
set arrow from screen 0.3384,0.9739 to screen 0.3822,0.9739 nohead lc rgb '#009E73' lw 1.5 dt solid
set label at screen 0.3603,0.9739 front point pt 9 ps 0.8*dot lc rgb '#009E73'
set label "apf" at screen 0.3916,0.9739
set arrow from screen 0.4506,0.9739 to screen 0.4944,0.9739 nohead lc rgb '#CC79A7' lw 1.5 dt solid
set label at screen 0.4725,0.9739 front point pt 13 ps 0.8*dot lc rgb '#CC79A7'
set label "gpf" at screen 0.5038,0.9739
set arrow from screen 0.5628,0.9739 to screen 0.6066,0.9739 nohead lc rgb '#E69F00' lw 1.5 dt solid
set label at screen 0.5847,0.9739 front point pt 11 ps 0.8*dot lc rgb '#E69F00'
set label "pf-jittered" at screen 0.6159,0.9739
set arrow from screen 0.7575,0.9739 to screen 0.8012,0.9739 nohead lc rgb '#56B4E9' lw 1.5 dt solid
set label at screen 0.7794,0.9739 front point pt 6 ps 0.8*dot lc rgb '#56B4E9'
set label "last-sample" at screen 0.8106,0.9739
plot [0:1] [0:1] NaN
unset multiplot
unset output
}
