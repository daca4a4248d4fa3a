{
  "format": "inkspline",
  "version": 1,
  "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1},
  "solid": {"modelling":"flowing","beta1":1,"beta2":0,"thickness":1,"material":"ink-stone"},
  "pages": [
    {
      "label": "永",
      "paper": "plain",
      "sheet": {"left":0,"top":0,"right":600,"bottom":600},
      "strokes": [
        {
          "style": {"tip":"pen","colour":"#1a1714ff","width":3,"thinning":0.5,"pressureGamma":1,"taper":0.2,"inkLoad":1},
          "skeleton": {"x":[182.4,202.4,224,212.8,208.8,218.6,213.6],"y":[72.6,52.8,58,67.4,50,42.4,56.4],"corners":[],"grid":{"digits":2,"exponent":-1},"timeMs":{"positions":[0,1.8638392857142856,3,3,6],"values":[0,180,260,480,640]},"pressure":{"positions":[0,0.5585106382978723,0.9069148936170213,2.1570945945945947,3,4.275793650793651,5.4783333333333335,6],"values":[0.52,0.92,0.92,0.24,0.04,0.8,0.96,0.84]}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":9.8}
        },
        {
          "style": {"tip":"pen","colour":"#1a1714ff","width":3,"thinning":0.5,"pressureGamma":1,"taper":0.2,"inkLoad":1},
          "skeleton": {"x":[118.8,153.8,149.8,128.6,129.8],"y":[114.8,126.2,130.2,118.2,116.6],"corners":[],"grid":{"digits":2,"exponent":-1}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":9.8}
        },
        {
          "style": {"tip":"brush","colour":"#e8472b80","width":3,"thinning":0.25,"pressureGamma":1,"taper":0,"inkLoad":1},
          "skeleton": {"x":[-9,-26.4,-49.8,-42,-32],"y":[130.4,151.4,158.2,145.6,144.6],"corners":[],"grid":{"digits":2,"exponent":-1},"timeMs":{"positions":[0,3,3,4],"values":[1800,2060,2280,2300]},"pressure":{"positions":[0,0.6450729927007299,1,2,3,4],"values":[0.52,0.92,0.92,0.32,0.08,0.28]}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":9.8}
        },
        {
          "style": {"tip":"brush","colour":"#e8472b80","width":3,"thinning":0.25,"pressureGamma":1,"taper":0,"inkLoad":1},
          "skeleton": {"x":[172.2],"y":[53.2],"corners":[],"grid":{"digits":2,"exponent":-1},"timeMs":{"positions":[0],"values":[2700]}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":9.8}
        }
      ]
    },
    {
      "label": "",
      "paper": "tian",
      "strokes": [
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":4.125,"thinning":0.5,"pressureGamma":1.5,"taper":0.2,"inkLoad":0.9},
          "skeleton": {"x":[37,41.8,42.8,40,33.8,26.4,21.4,28.4,32.4,42.4,49,52.8,54.6,47,34.8,27.6,25.4],"y":[288.4,302.4,312.4,319.2,323.2,323,321.8,311.2,309,308.8,312.2,318.4,325.8,325.8,328.2,326.6,325.2],"corners":[],"grid":{"digits":2,"exponent":-1},"timeMs":{"positions":[0,7.391304347826087,7.391304347826087,16],"values":[1700000000000,1700000000260,1700000000480,1700000000700]},"pressure":{"positions":[0,0.8116666666666666,2.320945945945946,7,8,11.26602564102564,13.206349206349206,14.256756756756756,16],"values":[0.52,0.84,0.96,0.08,0.12,0.84,0.92,0.68,0.44]}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":9.8}
        },
        {
          "style": {"tip":"brush","colour":"#1a1714ff","width":4.125,"thinning":0.5,"pressureGamma":1.5,"taper":0.2,"inkLoad":0.9},
          "skeleton": {"x":[16,14.4,16.2,15.6,17.4,19],"y":[255.6,245.8,233.6,213.6,203.8,205.6],"corners":[],"grid":{"digits":2,"exponent":-1}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":9.8}
        },
        {
          "style": {"tip":"marker","colour":"#e8472c80","width":4.125,"thinning":0.25,"pressureGamma":1.5,"taper":0,"inkLoad":0.9},
          "skeleton": {"x":[174.4,179.2,179.2,177,158,156.8,162.2,176.8,186.4,192.6,189.6,187],"y":[201.2,215.2,225.2,229.6,235.4,233.2,228,218.6,207,203.2,220.4,230],"corners":[],"grid":{"digits":2,"exponent":-1},"timeMs":{"positions":[0,6.324712643678161,6.324712643678161,11],"values":[1700000001800,1700000002060,1700000002280,1700000002500]},"pressure":{"positions":[0,1,3,4,6.324712643678161,8.182432432432432,9.615056818181818,11],"values":[0.52,0.92,0.92,0.4,0.08,0.84,0.92,0.52]}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":9.8}
        },
        {
          "style": {"tip":"marker","colour":"#e8472c80","width":4.125,"thinning":0.25,"pressureGamma":1.5,"taper":0,"inkLoad":0.9},
          "skeleton": {"x":[119.4],"y":[88.4],"corners":[],"grid":{"digits":2,"exponent":-1},"timeMs":{"positions":[0],"values":[1700000002700]}},
          "fit": {"method":"flegal","tolerance":2,"effort":"best","maxArea":0.00025,"noiseArea":0.00005,"abruptness":1,"error":9.8}
        }
      ]
    }
  ]
}
